import { delay, HttpResponse, type JsonBodyType } from 'msw';

export type Answer = (info: { request: Request }) => Response | Promise<Response>;

export const ok =
  (body: JsonBodyType): Answer =>
  () =>
    HttpResponse.json(body);

/** An `application/problem+json` answer. */
export const problem =
  (status: number, detail: string): Answer =>
  () =>
    HttpResponse.json(
      { status, detail },
      { status, headers: { 'Content-Type': 'application/problem+json' } },
    );

export const serverError = problem(500, 'orders-db: connection pool exhausted');
export const notFound = problem(404, 'This order list was deleted.');
export const networkFailure: Answer = () => HttpResponse.error();
export const neverAnswers: Answer = () => new Promise(() => {});

/** A slow answer, without a sleep: it waits until the story releases it. */
export function createGate(): { hold: (answer: Answer) => Answer; release: () => void } {
  let open = () => {};
  return {
    hold(answer) {
      const opened = new Promise<void>((resolve) => (open = resolve));
      return (info) => opened.then(() => answer(info));
    },
    release: () => open(),
  };
}

/** Gives the answers one request after the other, and then keeps giving the last. */
export function inTurn(...answers: [Answer, ...Answer[]]): Answer {
  let count = 0;
  return async (info) => {
    const answer = answers[Math.min(count++, answers.length - 1)] ?? answers[0];
    // A visitor needs time to see each state. An automated browser does not.
    if (!navigator.webdriver) await delay(900);
    return answer(info);
  };
}
