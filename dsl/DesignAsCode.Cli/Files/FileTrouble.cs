namespace DesignAsCode.Cli.Files;

/// <summary>Puts the file system's refusals into plain words.</summary>
internal static class FileTrouble
{
    public static bool Is(Exception e) => e is IOException or UnauthorizedAccessException;

    /// <summary>
    /// A phrase with no full stop. .NET calls a folder in the place of a file "access denied", so that is looked for first.
    /// </summary>
    public static string Reason(string path, Exception e)
    {
        if (Directory.Exists(path))
        {
            return "it is a folder";
        }

        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(folder))
            {
                return $"'{folder}' is a file, not a folder";
            }
        }

        // On Unix the system's own phrase is followed by " : 'path'", which would name our temporary file.
        return e is UnauthorizedAccessException ? "permission is denied" : e.Message.Split(" : '")[0].TrimEnd('.');
    }
}
