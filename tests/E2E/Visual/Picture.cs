using StbImageSharp;

namespace MarkdownBlazor.Tests.E2E.Visual;

/// <summary>The pixels of a screenshot, three bytes each.</summary>
internal sealed class Picture(int width, int height, byte[] pixels)
{
    // Enough for rounding on another processor, and well below the faintest background of the stylesheet.
    private const int ChannelTolerance = 3;

    public int Width => width;

    public int Height => height;

    public static Picture FromPng(byte[] png)
    {
        var image = ImageResult.FromMemory(png, ColorComponents.RedGreenBlue);
        return new(image.Width, image.Height, image.Data);
    }

    public byte[] ToPng()
    {
        using var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(pixels, width, height, StbImageWriteSharp.ColorComponents.RedGreenBlue, png);
        return png.ToArray();
    }

    /// <summary>Counts the pixels that differ or that only one picture has, and draws them in red over a pale copy.</summary>
    public (int Count, Picture Drawing) CompareWith(Picture other)
    {
        var (fullWidth, fullHeight, count) = (Math.Max(width, other.Width), Math.Max(height, other.Height), 0);
        var drawing = new byte[fullWidth * fullHeight * 3];
        for (var index = 0; index < fullWidth * fullHeight; index++)
        {
            var (y, x) = Math.DivRem(index, fullWidth);
            if (AreAlike(At(x, y), other.At(x, y)))
            {
                drawing.AsSpan(index * 3, 3).Fill((byte)(191 + (At(x, y)[1] / 4)));
                continue;
            }
            drawing[index * 3] = byte.MaxValue;
            count++;
        }
        return (count, new(fullWidth, fullHeight, drawing));
    }

    private static bool AreAlike(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => !left.IsEmpty && !right.IsEmpty
        && Math.Abs(left[0] - right[0]) <= ChannelTolerance
        && Math.Abs(left[1] - right[1]) <= ChannelTolerance
        && Math.Abs(left[2] - right[2]) <= ChannelTolerance;

    private ReadOnlySpan<byte> At(int x, int y) => x < width && y < height ? pixels.AsSpan(((y * width) + x) * 3, 3) : [];
}
