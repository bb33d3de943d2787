namespace DesignAsCode.Testing;

/// <summary>Pins text to a committed file. Run with <c>UPDATE_BASELINES=1</c> to rewrite the files, then read the diff.</summary>
internal static class Baseline
{
    public static void Check(string relativePath, string actual)
    {
        var path = Repository.PathOf(relativePath);
        if (Environment.GetEnvironmentVariable("UPDATE_BASELINES") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, actual);
        }

        Assert.Equal(File.ReadAllText(path).ReplaceLineEndings("\n"), actual.ReplaceLineEndings("\n"));
    }
}
