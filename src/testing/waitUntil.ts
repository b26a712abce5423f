const pollInterval = 20;

export async function waitUntil(
  isMet: () => boolean,
  describeFailure: () => string,
  timeout: number,
): Promise<void> {
  const deadline = Date.now() + timeout;
  while (!isMet()) {
    if (Date.now() > deadline) throw new Error(`async-state-views: ${describeFailure()}`);
    await new Promise((resolve) => setTimeout(resolve, pollInterval));
  }
}
