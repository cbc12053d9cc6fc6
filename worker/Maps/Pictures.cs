using BotPlanner.Conversation.Screens;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

internal static class Pictures
{
    private const float Scale = 0.7f;

    /// <summary>A map's lettering cannot be read below this.</summary>
    private const int LeastWidth = 360;

    /// <returns>Null where it is too small already, or is no picture.</returns>
    public static Attachment? Smaller(Attachment picture)
    {
        using var codec = SKCodec.Create(new MemoryStream(picture.Bytes));
        using var whole = codec is null ? null : SKBitmap.Decode(codec);
        if (whole is null || whole.Width * Scale < LeastWidth)
        {
            return null;
        }

        using var scaled = whole.Resize(
            new SKSizeI((int)(whole.Width * Scale), (int)(whole.Height * Scale)),
            new SKSamplingOptions(SKCubicResampler.Mitchell)
        );

        // A drawn map is smaller as PNG, and one on tiles as JPEG.
        using SKData png = scaled.Encode(SKEncodedImageFormat.Png, 100),
            jpeg = scaled.Encode(SKEncodedImageFormat.Jpeg, 75);
        return png.Size <= jpeg.Size
            ? new(Path.ChangeExtension(picture.Name, "png"), "image/png", png.ToArray())
            : new(Path.ChangeExtension(picture.Name, "jpg"), "image/jpeg", jpeg.ToArray());
    }
}
