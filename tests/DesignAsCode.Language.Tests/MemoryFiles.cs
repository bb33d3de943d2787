using System.Text;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Tests;

/// <summary>Files held in memory, in the folder of the stock designs so that those can be imported.</summary>
internal sealed class MemoryFiles : IFileReader
{
    private readonly Dictionary<string, byte[]> files = [];

    public static string Root { get; } = Repository.Design("design.ctl");

    public MemoryFiles With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public MemoryFiles With(string name, byte[] bytes)
    {
        files[Repository.Design(name)] = bytes;
        return this;
    }

    public Stream? Open(string path) =>
        files.TryGetValue(path, out var bytes) ? new MemoryStream(bytes) : File.Exists(path) ? File.OpenRead(path) : null;

    public ReadResult Read() => DesignReader.Read(Root, this);
}
