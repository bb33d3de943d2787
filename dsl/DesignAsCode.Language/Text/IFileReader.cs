namespace DesignAsCode.Language.Text;

/// <summary>How a host lends its files (a disk, a git revision, a test's memory) to the compiler.</summary>
public interface IFileReader
{
    /// <summary>Opens a file by its full path, or returns null if there is none.</summary>
    /// <exception cref="IOException">The file is there but cannot be read; the message says why.</exception>
    Stream? Open(string path);
}
