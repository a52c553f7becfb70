// Plays what else may run on a developer's machine: a second NuGet feed, which has none of our packages, and programs
// on the usual ports of Azurite and the Functions host. It prints the feed's address, and runs until it is ended.
const http = require("node:http");
const net = require("node:net");

const feed = http.createServer((request, response) => {
  if (request.url === "/index.json") {
    const resources = [{ "@id": `http://${request.headers.host}/packages/`, "@type": "PackageBaseAddress/3.0.0" }];
    response.setHeader("Content-Type", "application/json").end(JSON.stringify({ version: "3.0.0", resources }));
  } else {
    response.writeHead(404).end();
  }
});
feed.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${feed.address().port}/index.json`));

for (const port of [7071, 10000, 10001, 10002]) {
  // A port that is taken already serves just as well.
  net.createServer((socket) => socket.destroy()).on("error", () => {}).listen(port, "127.0.0.1");
}
