using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>What a deployment finds in storage from the release before it. These texts must always be read.</summary>
public sealed class StoredFormTests(InProcessWorker worker) : InProcessTest(worker)
{
    [Fact]
    public async Task A_claim_and_a_message_with_no_word_of_parts_still_mean_what_they_did()
    {
        var version = await Worker.Storage.UploadAsync(Name, JudgeFile.Small(1).Text);
        await Worker.Storage.Claim(version).WriteAsync("");
        await Worker.Storage.Claim(version)
            .SetMetadataAsync(new Dictionary<string, string> { ["deaths"] = "3" }, null, Wait.Cancellation);
        var json = $$"""{"ContainerName":"input","BlobName":"{{Name}}","ETag":"\u0022{{version.ETag[1..^1]}}\u0022"}""";

        await Worker.DeliverAsync(JobMessage.Parse(json)!);

        Assert.Contains("died 3 times", (await Worker.Storage.ExpectAsync(version, "failed", null)).ErrorMessage());
        Assert.Equal(json, new JobMessage("input", Name, version.ETag).ToJson());
    }

    [Fact]
    public async Task A_job_that_is_half_way_through_its_parts_is_finished()
    {
        const string Split = "11111111-1111-1111-1111-111111111111", Attempt = "22222222-2222-2222-2222-222222222222";
        var version = await Worker.Storage.UploadAsync(Name, "2\n2 5\n5 4\n5 3\n1 6\n6 9\n");
        var notes = new Dictionary<string, string> { ["parts"] = Split.Replace("-", ""), ["queued"] = "true" };
        await StoredClaim.WriteAsync(Worker.Storage.Claim(version), null, ClaimNotes.From(notes), Wait.Cancellation);
        var prefix = $"{BlobNames.Claim(version)}.{notes["parts"]}";
        long[] cases = [1, 2, 5, 0, 5, 4, 5, 3, 2, 1, 6, 0, 6, 9];
        await Worker.Storage.Claims().UploadBlobAsync(
            $"{prefix}.cases", new BinaryData(cases.SelectMany(BitConverter.GetBytes).ToArray()), Wait.Cancellation);
        await Worker.Storage.Claims().GetBlobClient($"{prefix}.results-{Attempt.Replace("-", "")}").WriteAsync(
            """[{"Number":1,"Status":2,"Weight":4,"Happiness":5,"LowerBound":2,"Reason":1,"Chosen":"AQ=="}]""");
        var lines = $$"""
            {"$type":"plan","Started":"2026-01-01T00:00:00+00:00","Deadline":"2999-01-01T00:00:00+00:00",
                "Search":"04:00:00","Searched":"00:00:03","Kept":null,"Cases":2,"HandedOn":2,
                "Parts":[{"Start":0,"End":112,"FirstCase":1,"LastCase":2}]}
            {"$type":"begun","Attempt":"{{Attempt}}","Part":0,
                "At":"2026-01-01T00:00:04+00:00","Until":"2026-01-01T00:01:34+00:00"}
            {"$type":"ended","Attempt":"{{Attempt}}","Part":0,"Searched":"00:01:00","Cases":1,
                "Rest":[{"Start":64,"End":112,"FirstCase":2,"LastCase":2}]}

            """;
        var ledger = new Split(Worker.Storage.Claims(), version, Guid.Parse(Split)).Ledger;
        await ledger.CreateAsync(cancellationToken: Wait.Cancellation);
        await ledger.AppendBlockAsync(
            new BinaryData(lines.Replace("\n    ", "")).ToStream(), cancellationToken: Wait.Cancellation);

        await Worker.DeliverAsync(JobMessage.Parse(
            $$$"""{"ContainerName":"input","BlobName":"{{{Name}}}","Part":{"Split":"{{{Split}}}","Start":64}}""")!);
        await Worker.DrainAsync();

        var report = await Worker.Storage.ExpectAsync(version, "partial", "Case #1: Unknown\nCase #2: 9\n");
        Assert.Equal(
            """{"case":1,"status":"unknown","reason":"time-limit","lowerBound":2,"""
                + "\"weight\":4,\"happiness\":5,\"dishes\":[1]}",
            report.GetProperty("cases")[0].GetRawText());
    }
}
