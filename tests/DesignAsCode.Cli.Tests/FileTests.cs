using System.Security.Cryptography;
using DesignAsCode.Cli.Files;

namespace DesignAsCode.Cli.Tests;

public sealed class FileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_reader_stamps_the_bytes_that_it_served_and_the_files_that_it_missed()
    {
        var (present, missing, folder) = (
            _folder.Write("a", "abc"), _folder.PathOf("b/c"), Directory.CreateDirectory(_folder.PathOf("d")).FullName);
        var reader = new DiskReader();
        reader.Open(present)!.Dispose();
        _folder.Write("a", "edited during the run");

        Assert.Equal("abc", new StreamReader(reader.Open(present)!).ReadToEnd());
        Assert.Null(reader.Open(missing));
        Assert.Equal("it is a folder", Assert.Throws<IOException>(() => reader.Open(folder)).Message);
        Assert.Equal(
            [new(present, "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD"),
                new(missing, null), new FileStamp(folder, "")],
            reader.Seen);
    }

    [Fact]
    public void A_large_file_is_streamed_from_its_start_and_stamped_too()
    {
        var bytes = new byte[9 << 20];
        new Random(1).NextBytes(bytes);
        File.WriteAllBytes(_folder.PathOf("large"), bytes);
        var reader = new DiskReader();
        using var stream = reader.Open(_folder.PathOf("large"))!;

        Assert.IsType<FileStream>(stream);
        Assert.Equal(SHA256.HashData(bytes), SHA256.HashData(stream));
        Assert.Equal(Convert.ToHexString(SHA256.HashData(bytes)), Assert.Single(reader.Seen).Sha256);
    }

    [Fact]
    public void A_write_says_whether_it_changed_anything_and_a_failed_one_leaves_nothing_behind()
    {
        Assert.True(AtomicFile.Write(_folder.PathOf("new/a"), "one"));
        Assert.False(AtomicFile.Write(_folder.PathOf("new/a"), "one"));
        Assert.True(AtomicFile.Write(_folder.PathOf("new/a"), "two"));
        Assert.True(FileTrouble.Is(Record.Exception(() => AtomicFile.Write(_folder.PathOf("new"), "over a folder"))));
        Assert.Equal(
            [_folder.PathOf(Path.Combine("new", "a"))], Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories));
    }

    [FactWith("ln")]
    public void A_write_goes_through_a_link()
    {
        _folder.Write("real", "one");
        Tool.Run(_folder.Root, "ln", "-s", "real", "link");
        AtomicFile.Write(_folder.PathOf("link"), "two");
        Assert.Equal("two", File.ReadAllText(_folder.PathOf("real")));
    }
}
