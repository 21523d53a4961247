export async function visNetworkSource(): Promise<string> {
  return (await import("./vis-network-source.js")).default;
}
