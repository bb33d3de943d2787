namespace DesignAsCode.Build;

/// <summary>The files that the source generator reads. Those for an IDE lie in a folder that no real build reads.</summary>
internal sealed class ModelStore(string folder)
{
    /// <summary>Leaves the models of the designs that passed, and no others.</summary>
    public string[] PublishVerified(List<Design> designs)
    {
        var models = new List<string>();
        foreach (var design in designs)
        {
            if (design.Passed && design.Record?.Model is { } model)
            {
                var path = Path.Combine(folder, FileNameOf(design));
                models.Add(path);
                Disk.Write(path, model);

                // An open IDE then shows the real figures.
                if (File.Exists(DesignTimePathOf(design)))
                {
                    Disk.Write(DesignTimePathOf(design), model);
                }
            }
        }

        foreach (var path in Disk.FilesIn(folder))
        {
            if (!models.Contains(path))
            {
                Disk.Delete(path);
            }
        }

        return [.. models];
    }

    /// <summary>A design that is half typed keeps its last model, so that the C# which uses it does not turn red.</summary>
    public string[] PublishForDesignTime(List<Design> designs)
    {
        foreach (var design in designs)
        {
            if (design.Record?.Model is { } model)
            {
                Disk.Write(DesignTimePathOf(design), model);
            }
        }

        return [.. designs.Select(DesignTimePathOf).Where(File.Exists)];
    }

    private static string FileNameOf(Design design) => design.Key + ".ctlmodel";

    private string DesignTimePathOf(Design design) => Path.Combine(folder, "design-time", FileNameOf(design));
}
