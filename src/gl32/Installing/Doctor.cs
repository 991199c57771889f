namespace OpenGL32.Tool.Installing;

/// <summary>Works out, without starting a program, whether it will load our DLL.</summary>
internal static class Doctor
{
    public static IEnumerable<Finding> Examine(WindowsImage program)
    {
        yield return Finding.Fine($"{program.Name} runs as {program.Kind}");
        foreach (var finding in ExamineLibrary(program)) yield return finding;

        var windows = OperatingSystem.IsWindows()
            ? Environment.GetFolderPath(Environment.SpecialFolder.Windows)
            : WinePrefix.Current.WindowsFolder;
        foreach (var finding in new ImportCheck(program, windows).Run()) yield return finding;
        if (OperatingSystem.IsWindows()) yield break;

        yield return ExamineWine(program);
        yield return ExamineOverride(program);
    }

    private static IEnumerable<Finding> ExamineLibrary(WindowsImage program)
    {
        var folder = new ProgramFolder(program.Folder);
        var remedy = $"run gl32 install \"{program.FullPath}\"";
        if (SystemFolders.Contains(program.Folder))
        {
            yield return Finding.Problem("it is in a system folder, where gl32 does not install; copy it to a folder of its own");
        }
        else if (folder.Library is not { } path)
        {
            yield return Finding.Problem($"there is no opengl32.dll beside it; {remedy}");
        }
        else if (folder.Installed is not { } library)
        {
            yield return Finding.Problem(
                $"the opengl32.dll beside it is not ours ({WindowsImage.TryRead(path)?.Product ?? "not a DLL"}); {remedy}");
        }
        else if (library.Architecture != program.Architecture)
        {
            yield return Finding.Problem($"wrong architecture: the opengl32.dll beside it is for {library.Kind}; {remedy}");
        }
        else if (!library.Flavor.IsPortable && !Flavor.ProcessorHasAvx2)
        {
            yield return Finding.Problem($"the {library.Flavor} build needs AVX2, which this processor lacks; {remedy}");
        }
        else
        {
            yield return Finding.Fine($"OpenGL32 ({library.Flavor}) is installed beside it");
        }
    }

    private static Finding ExamineWine(WindowsImage program)
    {
        try
        {
            return Finding.Fine($"Wine is {WineLoader.For(program.Architecture!.Value).FileName}");
        }
        catch (ToolException exception)
        {
            return Finding.Problem(exception.Message);
        }
    }

    private static Finding ExamineOverride(WindowsImage program)
    {
        const string Remedy = $"start it with gl32 run, or set {WinePrefix.OverridesVariable}=opengl32=n";
        return WinePrefix.Current.FindOverride(program.Name) switch
        {
            (['n' or 'N', ..], var source) => Finding.Fine($"Wine prefers the program's own opengl32.dll ({source})"),
            var (order, source) =>
                Finding.Problem($"the Wine override for opengl32 is \"{order}\" ({source}), so ours is passed over; {Remedy}"),
            null => Finding.Problem($"there is no Wine override, so Wine will silently use its own opengl32; {Remedy}"),
        };
    }
}
