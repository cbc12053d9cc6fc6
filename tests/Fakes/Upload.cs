using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

internal sealed record Upload(string Name, byte[] Bytes)
{
    /// <summary>A JSON or multipart request as its fields and its files, by field name.</summary>
    public static async Task<(JsonNode Body, Dictionary<string, Upload> Files)> ReadAsync(HttpRequest request)
    {
        if (!request.HasFormContentType)
        {
            var text = await new StreamReader(request.Body).ReadToEndAsync();
            return (text.Length > 0 ? JsonNode.Parse(text)! : new JsonObject(), []);
        }

        var form = await request.ReadFormAsync();
        var files = form.Files.ToDictionary(
            file => file.Name,
            file => new Upload(file.FileName, new BinaryReader(file.OpenReadStream()).ReadBytes((int)file.Length))
        );
        return (
            form.TryGetValue("payload_json", out var payload)
                ? JsonNode.Parse(payload!)!
                : new JsonObject(
                    form.Select(field => KeyValuePair.Create(field.Key, (JsonNode?)field.Value.ToString()))
                ),
            files
        );
    }

    public bool IsPng => Bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    public bool IsPicture => IsPng || Bytes is [0xFF, 0xD8, 0xFF, ..];
}
