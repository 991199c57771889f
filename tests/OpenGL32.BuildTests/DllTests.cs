using System.Text.RegularExpressions;
using AsmResolver;
using AsmResolver.PE;
using AsmResolver.PE.Debug;
using AsmResolver.PE.File;
using AsmResolver.PE.Win32Resources.Version;

namespace OpenGL32.BuildTests;

/// <summary>What Windows' loader sees in each DLL.</summary>
[TestFixtureSource(typeof(Built), nameof(Built.WindowsFlavors))]
public sealed partial class DllTests(string flavor)
{
    private PEFile file = null!;
    private PEImage image = null!;

    private bool IsX86 => flavor.Contains("x86", StringComparison.Ordinal);

    [OneTimeSetUp]
    public void Read()
    {
        file = PEFile.FromFile(Repository.Artifact(flavor, "opengl32.dll"));
        image = PEImage.FromFile(file);
    }

    [Test]
    public void Is_under_four_megabytes() =>
        Assert.That(new FileInfo(Repository.Artifact(flavor, "opengl32.dll")).Length, Is.LessThan(4_000_000));

    [Test]
    public void Exports_368_undecorated_names_numbered_in_ascii_order()
    {
        var exports = image.Exports!.Entries.OrderBy(each => each.Ordinal).ToList();
        Assert.That(exports.Select(each => (int)each.Ordinal), Is.EqualTo(Enumerable.Range(1, 368)));
        Assert.That(exports.Select(each => each.Name), Is.Ordered.Using((IComparer<string?>)StringComparer.Ordinal).And.All.Match("^(Glmf|w?gl)[A-Za-z0-9]+$"));
    }

    [TestCase("GlmfBeginGlsBlock", 1)]
    [TestCase("glAccum", 7)]
    [TestCase("glDebugEntry", 65)]
    [TestCase("glViewport", 343)]
    [TestCase("wglChoosePixelFormat", 344)]
    [TestCase("wglGetProcAddress", 356)]
    [TestCase("wglUseFontOutlinesW", 368)]
    public void Exports_a_name_at_Microsofts_ordinal(string name, int ordinal) =>
        Assert.That(image.Exports!.Entries.Single(each => each.Name == name).Ordinal, Is.EqualTo(ordinal));

    // On x86, mingw-w64's import library and our link map both spell a name with the bytes that the function pops.
    [Test]
    public void Has_every_function_of_the_import_library_with_the_same_argument_bytes()
    {
        var triple = IsX86 ? "i686-w64-mingw32" : "x86_64-w64-mingw32";
        var library = File.ReadAllText(Built.Tool($"{triple}-gcc", "-print-file-name=libopengl32.a").Trim(), System.Text.Encoding.Latin1);
        var expected = ImportedSymbol().Matches(library).Select(match => match.Groups[1].Value).ToHashSet();
        var linked = File.ReadAllText(Repository.Artifact("symbols", flavor, "opengl32.map")).Split([' ', '\r', '\n']);
        Assert.That(expected, Has.Count.AtLeast(360));
        Assert.That(expected.Except(linked), Is.Empty);
    }

    [Test]
    public void Imports_only_libraries_that_Windows_ships() => Assert.That(
        image.Imports.Select(each => each.Name!.ToLowerInvariant()),
        Is.All.Match(@"^(kernel32|user32|gdi32|advapi32|ole32|bcrypt|ntdll|ucrtbase|api-ms-win-crt-[a-z]+-l1-1-0)\.dll$"));

    // Wine loads a DLL whose imports are missing, and Windows does not.
    [Test, Platform("Linux")]
    public void Imports_only_functions_that_those_libraries_export()
    {
        var system = IsX86 ? "/usr/lib/i386-linux-gnu/wine/i386-windows" : "/usr/lib/x86_64-linux-gnu/wine/x86_64-windows";
        var missing = image.Imports.SelectMany(module => module.Symbols.Select(each => each.Name)
            .Except(PEImage.FromFile(Path.Combine(system, module.Name!.ToLowerInvariant())).Exports!.Entries.Select(each => each.Name)));
        Assert.That(missing, Is.Empty);
    }

    [Test]
    public void Is_relocatable_and_keeps_code_and_data_apart()
    {
        var wanted = DllCharacteristics.DynamicBase | DllCharacteristics.NxCompat | (IsX86 ? 0 : DllCharacteristics.HighEntropyVA);
        const SectionFlags WritableCode = SectionFlags.MemoryWrite | SectionFlags.MemoryExecute;
        Assert.That(image.MachineType, Is.EqualTo(IsX86 ? MachineType.I386 : MachineType.Amd64));
        Assert.That(image.DllCharacteristics & (wanted | DllCharacteristics.NoSeh), Is.EqualTo(wanted));
        Assert.That(image.Relocations, Is.Not.Empty);
        Assert.That(file.Sections.Where(each => each.Characteristics.HasFlag(WritableCode)), Is.Empty);
    }

    [Test]
    public void Is_marked_for_shadow_stacks_on_x64()
    {
        const DebugDataType ExtendedCharacteristics = (DebugDataType)20;
        var marks = image.DebugData.Select(each => each.Contents).OfType<CustomDebugDataSegment>().Where(each => each.Type == ExtendedCharacteristics);
        Assert.That(marks.Any(each => (each.Contents!.WriteIntoArray()[0] & 1) != 0), Is.EqualTo(!IsX86));
    }

    [Test]
    public void Tells_the_loader_of_its_thread_locals_and_their_constructors()
    {
        Assert.That(image.TlsDirectory!.TemplateData!.GetPhysicalSize(), Is.Positive);
        Assert.That(image.TlsDirectory.CallbackFunctions, Is.Not.Empty);
    }

    [Test]
    public void Tells_the_loader_of_its_stack_cookie_and_safe_exception_handlers()
    {
        var (cookieOffset, defaultCookie) = IsX86 ? (0x3C, 0xBB40E64Eul) : (0x58, 0x2B992DDFA232ul);
        var configuration = file.CreateDataDirectoryReader(file.OptionalHeader.GetDataDirectory(DataDirectoryIndex.LoadConfigDirectory));
        configuration.RelativeOffset = (uint)cookieOffset;
        var cookie = configuration.ReadNativeInt(IsX86) - image.ImageBase;
        Assert.That(file.CreateReaderAtRva((uint)cookie).ReadNativeInt(IsX86), Is.EqualTo(defaultCookie));

        var (table, count) = (configuration.ReadNativeInt(IsX86), configuration.ReadNativeInt(IsX86));
        Assert.That(table != 0 && count != 0, Is.EqualTo(IsX86));
    }

    // The runtime searches this table by halves to unwind managed frames, on x86 too, where LLVM's linker does not sort it.
    [Test]
    public void Lists_its_functions_in_address_order()
    {
        const int EntryBytes = 12;
        var table = file.CreateDataDirectoryReader(file.OptionalHeader.GetDataDirectory(DataDirectoryIndex.ExceptionDirectory)).ReadToEnd();
        var starts = table.Chunk(EntryBytes).Select(entry => BitConverter.ToUInt32(entry)).ToList();
        Assert.That(starts, Has.Count.GreaterThan(1000).And.Ordered);
    }

    [Test]
    public void Names_the_product_its_version_and_the_flavour_in_its_version_resource()
    {
        var strings = VersionInfoResource.FromDirectory(image.Resources!)!.GetChild<StringFileInfo>(StringFileInfo.StringFileInfoKey).Tables[0];
        Assert.That(strings[StringTable.ProductNameKey], Is.EqualTo("OpenGL32"));
        Assert.That(strings[StringTable.ProductVersionKey], Is.EqualTo(GetType().Assembly.GetName().Version!.ToString(3)));
        Assert.That(strings[StringTable.OriginalFilenameKey], Is.EqualTo("opengl32.dll"));
        Assert.That(strings[StringTable.CommentsKey], Is.EqualTo(flavor));
    }

    [GeneratedRegex(@"__imp_(_?(?:Glmf|w?gl)\w+(?:@\d+)?)\0")]
    private static partial Regex ImportedSymbol();
}
