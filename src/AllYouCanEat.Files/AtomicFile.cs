namespace AllYouCanEat.Files;

/// <summary>A file that is written whole or not at all. If a link has its name, the link is replaced.</summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _path;
    private readonly string _draft;

    public AtomicFile(string path)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        (_path, _draft) = (path, Path.Combine(folder, $".{Guid.NewGuid():N}.part"));

        // With no buffer, closing it cannot fail on a full disk and leave the draft behind.
        Stream = new FileStream(_draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
    }

    public Stream Stream { get; }

    public void Publish()
    {
        Stream.Dispose();
        File.Move(_draft, _path, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        File.Delete(_draft);
    }
}
