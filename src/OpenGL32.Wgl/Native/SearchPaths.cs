// Whatever is bound on first use comes from Windows itself, never from the host's current directory.
[assembly: DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
