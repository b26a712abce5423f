// What a screen tells a person, judged against the story's other screens.
import type { Screen, Text, Trial, Visit } from '../observed.js';
import {
  addedTexts,
  bareHeadings,
  first,
  isContent,
  last,
  lengthOf,
  looksAlike,
  masked,
} from './screens.js';
import {
  emptyWords,
  failureWords,
  loadingWords,
  routerCrashWords,
  typeErrorWords,
} from './words.js';

const hasLetters = ({ words }: Text): boolean => /\p{L}{2}/u.test(words);

export function waitingScreen({ requestPending }: Trial): Screen | undefined {
  return requestPending && first(requestPending);
}

export function emptyScreen(trial: Trial): Screen | undefined {
  const { requestEmpty, real, endpoint } = trial;
  if (endpoint.answer === 'no-rows') return first(real);
  if (!requestEmpty || crashIn(requestEmpty, real) || spinsWhenEmpty(trial)) return undefined;
  return last(requestEmpty);
}

/** Whether no rows leave the story with its loader, as `rows.length ? … : <Spinner />` does. */
export function spinsWhenEmpty(trial: Trial): boolean {
  const waiting = waitingScreen(trial);
  if (!waiting || !trial.requestEmpty || !looksAlike(last(trial.requestEmpty), waiting))
    return false;
  const loaded = first(trial.real);
  const added = addedTexts(waiting, [loaded]);
  if (added.some(({ words }) => emptyWords.test(words))) return false;
  return waiting.loaders > loaded.loaders || added.some(({ words }) => loadingWords.test(words));
}

/** "Oops" and "try again" do not, where they are part of what the story says of no rows. */
export function tellsOfFailure({ words }: Text, trial: Trial): boolean {
  if (!failureWords.test(words)) return false;
  const empty = emptyScreen(trial);
  const whenEmpty = empty ? addedTexts(empty, trial.real.screens).map((text) => text.words) : [];
  return !(whenEmpty.includes(words) && whenEmpty.some((other) => emptyWords.test(other)));
}

/** The message of what took the story down, or of a mistake in code that it shows. */
export function crashIn({ screens }: Visit, real: Visit): string | undefined {
  for (const screen of screens) {
    const added = addedTexts(screen, real.screens).map(({ words }) => words);
    const crash =
      screen.crash ??
      added.find((words) => typeErrorWords.test(words)) ??
      added.find((words) => routerCrashWords.test(words));
    if (crash !== undefined) return crash;
  }
}

/** Whether a screen has the loader that the story shows for this endpoint. */
export function showsLoader(screen: Screen, trial: Trial): boolean {
  const waiting = waitingScreen(trial);
  if (!waiting) return false;
  const loaded = [first(trial.real), emptyScreen(trial) ?? first(trial.real)];
  const hasMore = (sign: 'loaders' | 'bones', margin: number): boolean =>
    loaded.every((other) => Math.min(screen[sign], waiting[sign]) >= other[sign] + margin);
  const loaderWords = addedTexts(waiting, loaded).filter(
    ({ words }) => loadingWords.test(words) && !failureWords.test(words),
  );

  return (
    hasMore('loaders', 1) ||
    // One box may only be keeping a place.
    hasMore('bones', 2) ||
    addedTexts({ ...waiting, texts: loaderWords }, [screen]).length < loaderWords.length
  );
}

/** What a story says, at any time in a failure, that it does not say while loading or when empty. */
export function messagesIn({ screens }: Visit, trial: Trial): Text[] {
  const usual = [waitingScreen(trial), emptyScreen(trial)].filter((screen) => !!screen);
  const timesOn = ({ texts }: Screen, { words }: Text): number =>
    texts.filter((text) => masked(text.words) === masked(words)).length;

  return screens.flatMap((screen) => {
    const unusual = new Set(addedTexts(screen, [...usual, ...trial.real.screens]));
    // Another part of the story may show the same failure already.
    const isNew = (text: Text) =>
      trial.real.screens.every((real) => timesOn(screen, text) > timesOn(real, text));
    return screen.texts.filter(
      (text) =>
        (tellsOfFailure(text, trial) && isNew(text)) ||
        (unusual.has(text) && hasOwnWords(text, trial)),
    );
  });
}

/** "0 orders" and "Hello, !" have none: they are what is left of a text that lacks its data. */
export function hasOwnWords(text: Text, { real }: Trial): boolean {
  const wordsOf = ({ words }: Text): string[] => words.match(/\p{L}+/gu) ?? [];
  const isLeftOf = (whole: Text) => wordsOf(text).every((word) => wordsOf(whole).includes(word));
  return hasLetters(text) && !first(real).texts.some(isLeftOf);
}

/** Whether the story looks as it does with its answer: it had the data, or does not show it. */
export function isUnharmed(screen: Screen, { real }: Trial): boolean {
  return real.screens.some((loaded) => looksAlike(screen, loaded));
}

/**
 * Whether what a screen lacks is what the story is for. A part that goes whole, with its heading,
 * from a page that has more to show, may well be meant to.
 */
export function lacksItsContent(screen: Screen, trial: Trial): boolean {
  const loaded = first(trial.real);
  const kept = screen.texts.filter((text) => isContent(text) && text.kind !== 'heading');
  const lost = addedTexts(loaded, [screen]).filter(isContent);
  if (lost.length === 0) return kept.length === 0 && loaded.graphics > screen.graphics + 1;

  // A part that is optional has no need to say that it is empty.
  const saysWhenEmpty = addedTexts(emptyScreen(trial) ?? loaded, [loaded]).some(hasLetters);
  if (saysWhenEmpty || leavesHeading(screen, loaded)) return true;

  const waiting = waitingScreen(trial);
  const hasMoreToShow = addedTexts({ ...screen, texts: kept }, [loaded]).length < kept.length;
  const goesQuietly = lost[0]!.kind === 'heading' || (!!waiting && looksAlike(screen, waiting));
  return !(hasMoreToShow && goesQuietly) && lengthOf(lost) > lengthOf(kept);
}

function leavesHeading(screen: Screen, loaded: Screen): boolean {
  const bareBefore = bareHeadings(loaded);
  return bareHeadings(screen).some((heading) => !bareBefore.includes(heading));
}
