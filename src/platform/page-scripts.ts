// The scripts that go inside pages. The build writes each as a module that holds its text.
export async function visNetworkSource(): Promise<string> {
  return (await import("./vis-network-source.js")).default;
}

export async function figurePageSource(): Promise<string> {
  return (await import("./figure-page-source.js")).default;
}
