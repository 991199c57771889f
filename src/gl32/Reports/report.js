"use strict";

const ZOOM_RADIUS = 7;
const ZOOM_PIXELS = 2 * ZOOM_RADIUS + 1;
const ZOOM_SCALE = 12;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const VIEWS = { side: "Side by side", swipe: "Swipe", blink: "Blink", overlay: "Difference overlay" };
const BLINK_MILLISECONDS = 600;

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

/** The red, green, blue and alpha of a figure's pixel; null outside it. */
function readColor(figure, x, y) {
    const color = figure.querySelector(".color");
    const alpha = figure.querySelector(".alpha");
    if (x >= color.naturalWidth || y >= color.naturalHeight) return null;
    return [...readPixel(color, x, y), alpha ? readPixel(alpha, x, y)[0] : 255];
}

function describePixel(figure, x, y) {
    if (figure.className !== "difference") return `RGBA ${readColor(figure, x, y)?.join(" ") ?? "outside"}`;
    const [expected, actual] = [".expected", ".actual"].map(role => readColor(figure.parentElement.querySelector(role), x, y));
    return `off by ${Math.max(...expected.map((value, channel) => Math.abs(value - actual[channel])))}`;
}

function addViews(stage) {
    const slider = create("input", { type: "range", min: 0, max: 100, step: "any", value: 50 });
    const swipeControl = create("label", {}, "expected", slider, "actual");
    const shownName = create("strong", { className: "shown" });
    let blinking;
    const buttons = Object.entries(VIEWS).map(([view, text]) => create("button", { value: view, onclick: () => show(view) }, text));

    function show(view) {
        stage.className = `stage ${view}`;
        for (const button of buttons) button.ariaPressed = button.value === view;
        swipeControl.hidden = view !== "swipe";
        shownName.hidden = view !== "blink";
        clearInterval(blinking);
        if (view === "blink") blinking = setInterval(blink, BLINK_MILLISECONDS);
    }

    function blink() {
        shownName.textContent = stage.dataset.shown = stage.dataset.shown === "expected" ? "actual" : "expected";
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
    stage.before(create("div", { className: "toolbar" }, ...buttons, swipeControl, shownName));
    blink();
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

        output.value = describePixel(figure, x, y);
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
    section.append(create("div", { className: "zoom" }, ...lenses.map(lens => lens.element), hint));
    moveTo(Number(section.dataset.x), Number(section.dataset.y));
}

function addFilter() {
    const box = create("input", { type: "search", placeholder: "Filter by name", ariaLabel: "Filter by name" });
    const count = create("small", { role: "status" });
    const rows = [...document.querySelectorAll("tr")];
    box.addEventListener("input", () => {
        const wanted = box.value.trim().toLowerCase();
        for (const element of [...rows, ...document.querySelectorAll("section")]) {
            element.hidden = !element.querySelector(".name").textContent.toLowerCase().includes(wanted);
        }

        for (const list of document.querySelectorAll(".list, details")) list.hidden = !list.querySelector("tr:not([hidden])");
        for (const folded of document.querySelectorAll("details")) folded.open = wanted !== "";
        count.textContent = wanted ? `${rows.filter(row => !row.hidden).length} of ${rows.length}` : "";
    });
    document.querySelector("header").append(create("div", { className: "toolbar" }, box, count));
}

// Enlarged pictures keep hard pixel edges; reduced ones are filtered, so that thin lines do not vanish.
const scaling = new ResizeObserver(entries => {
    for (const { target } of entries) target.classList.toggle("enlarged", target.clientWidth >= target.naturalWidth);
});

addEventListener("load", () => {
    addFilter();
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
