/** Fetches the metrics of a server that was started with `--metrics-port 0`. Throws unless its log is all JSON. */
export async function readMetrics(server) {
  const { port } = server.process.log
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .find(({ msg }) => msg === "serving metrics");
  return (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
}
