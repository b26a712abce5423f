/** Runs in the page. React schedules renders and effects by messages, which no clock holds back. */
export async function letReactRender(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  for (let turn = 0; turn < 10; turn++) {
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  port1.close();
}
