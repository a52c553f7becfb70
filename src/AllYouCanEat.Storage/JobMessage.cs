using System.Text.Json;
using System.Text.Json.Serialization;

namespace AllYouCanEat.Storage;

/// <summary>
/// Asks for a job. The fields are those of the blob trigger's own messages, so all the queues
/// hold one shape. Without an ETag it means whichever version is current.
/// </summary>
internal sealed partial record JobMessage(string ContainerName, string BlobName, string? ETag = null)
{
    /// <summary>The part of the input's job that is asked for, or null for the whole.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public PartId? Part { get; init; }

    /// <summary>Null for text that names no blob, which no retry would mend.</summary>
    public static JobMessage? Parse(string json)
    {
        try
        {
            var message = JsonSerializer.Deserialize(json, MessageJson.Default.JobMessage);
            return message is { ContainerName.Length: > 0, BlobName.Length: > 0 } ? message : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, MessageJson.Default.JobMessage);

    /// <summary>Later releases must read these messages, so no name in them may change.</summary>
    [JsonSerializable(typeof(JobMessage))]
    private sealed partial class MessageJson : JsonSerializerContext;
}

/// <summary>How a message names a part.</summary>
internal sealed record PartId(Guid Split, long Start);
