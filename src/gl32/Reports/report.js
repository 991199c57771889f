"use strict";

const ZOOM_RADIUS = 7;
const ZOOM_PIXELS = 2 * ZOOM_RADIUS + 1;
const ZOOM_SCALE = 12;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const VIEWS = { side: "Side by side", swipe: "Swipe", overlay: "Difference overlay" };
const LEGEND = { "differs": "rgb(255 0 64)", "within tolerance": "rgb(255 200 0)", "ignored": "rgb(60 130 255)" };

function create(tag, properties = {}, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

const clamp = (value, most) => Math.min(Math.max(value, 0), most);

/** The red, green and blue of one pixel of an image. */
function readPixel(image, x, y) {
    const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
    context.drawImage(image, -x, -y);
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

function describePixel(figure, x, y) {
    const color = figure.querySelector(".color");
    const alpha = figure.querySelector(".alpha");
    if (x >= color.naturalWidth || y >= color.naturalHeight) return "outside";
    return [...readPixel(color, x, y), alpha ? readPixel(alpha, x, y)[0] : 255].join(" ");
}

function addViews(stage) {
    const slider = create("input", { type: "range", min: 0, max: 100, step: "any", value: 50 });
    const swipeControl = create("label", {}, "expected", slider, "actual");
    const legend = create("span", { className: "legend" }, ...Object.entries(LEGEND).map(([text, color]) =>
        create("span", { style: `--mark: ${color}` }, text)));
    const buttons = Object.entries(VIEWS).map(([view, text]) => create("button", { value: view, onclick: () => show(view) }, text));

    function show(view) {
        stage.className = `stage ${view}`;
        for (const button of buttons) button.ariaPressed = button.value === view;
        swipeControl.hidden = view !== "swipe";
        legend.hidden = view === "swipe";
    }

    function split(percent) {
        slider.value = percent;
        stage.style.setProperty("--split", `${slider.value}%`);
    }

    function drag(event) {
        if (!event.buttons || swipeControl.hidden) return;
        const box = stage.getBoundingClientRect();
        split(100 * (event.clientX - box.left) / box.width);
    }

    slider.addEventListener("input", () => split(slider.value));
    stage.addEventListener("pointerdown", drag);
    stage.addEventListener("pointermove", drag);
    const image = stage.querySelector(".color");
    stage.style.setProperty("--aspect", image.naturalWidth / image.naturalHeight);
    stage.before(create("div", { className: "toolbar" }, ...buttons, swipeControl, legend));
    split(50);
    show("side");
}

function createLens(figure) {
    const size = ZOOM_PIXELS * ZOOM_SCALE;
    const canvas = create("canvas", { width: size, height: size });
    const output = create("output");
    const element = create("figure", { className: figure.className }, create("figcaption", {}, figure.className), canvas, output);

    function moveTo(x, y) {
        const context = canvas.getContext("2d");
        context.reset();
        context.imageSmoothingEnabled = false;
        context.drawImage(figure.querySelector(".color"), x - ZOOM_RADIUS, y - ZOOM_RADIUS, ZOOM_PIXELS, ZOOM_PIXELS, 0, 0, size, size);
        for (const [color, margin] of [["#000", 1.5], ["#fff", 0.5]]) {
            const corner = ZOOM_RADIUS * ZOOM_SCALE - margin;
            context.strokeStyle = color;
            context.strokeRect(corner, corner, ZOOM_SCALE + 2 * margin, ZOOM_SCALE + 2 * margin);
        }

        output.value = figure.className === "difference" ? "" : `RGBA ${describePixel(figure, x, y)}`;
    }

    return { element, moveTo };
}

function addZoom(section, stage) {
    const images = [...stage.querySelectorAll(".color")];
    const lenses = [...stage.querySelectorAll("figure")].map(createLens);
    const position = create("strong", { className: "position" });
    let x, y;
    let isHeld = false;

    function moveTo(newX, newY) {
        x = clamp(Math.floor(newX), Math.max(...images.map(image => image.naturalWidth)) - 1);
        y = clamp(Math.floor(newY), Math.max(...images.map(image => image.naturalHeight)) - 1);
        position.textContent = `Pixel ${x}, ${y}${isHeld ? " (held)" : ""}`;
        for (const lens of lenses) lens.moveTo(x, y);
    }

    function point({ target, clientX, clientY }) {
        if (!images.includes(target)) return;
        const box = target.getBoundingClientRect();
        moveTo((clientX - box.left) * target.naturalWidth / box.width, (clientY - box.top) * target.naturalHeight / box.height);
    }

    stage.tabIndex = 0;
    stage.addEventListener("pointermove", event => isHeld || point(event));
    stage.addEventListener("click", event => {
        isHeld = !isHeld;
        point(event);
    });
    stage.addEventListener("keydown", event => {
        const step = ARROWS[event.key];
        if (!step) return;
        event.preventDefault();
        moveTo(x + step[0], y + step[1]);
    });

    const hint = create("div", { className: "hint" }, position, create("br"), "Point at a picture to zoom. A click holds the spot; the arrow keys move it.");
    stage.after(create("div", { className: "zoom" }, ...lenses.map(lens => lens.element), hint));
    moveTo(Number(section.dataset.x), Number(section.dataset.y));
}

// Enlarged pictures keep hard pixel edges; reduced ones are filtered, so that thin lines do not vanish.
const scaling = new ResizeObserver(entries => {
    for (const { target } of entries) target.classList.toggle("enlarged", target.clientWidth >= target.naturalWidth);
});

addEventListener("load", () => {
    for (const section of document.querySelectorAll("section")) {
        const stage = section.querySelector(".stage");
        if (stage.querySelector(".difference")) addViews(stage);
        if (stage.children.length > 1) addZoom(section, stage);
        for (const image of stage.querySelectorAll(".color")) {
            image.draggable = false;
            scaling.observe(image);
        }
    }
});
