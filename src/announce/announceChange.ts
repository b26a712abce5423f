import { outersOf } from '../dom/outersOf.js';
import { perDocument } from '../dom/perDocument.js';
import { joinWords } from '../provider/joinWords.js';
import { createTranslate } from '../provider/messages.js';
import { hasAnswer, isSettled, type Announcement, type Wording } from './announcement.js';
import { LiveRegion, type Speech } from './LiveRegion.js';
import { PageWaits } from './PageWaits.js';

/** A view, as far as announcements go: what it still owes to someone who cannot see it. */
export interface Speaker {
  /** The next view further out. */
  outer?: Speaker | undefined;
  /** The document that it is in, if that is known. */
  page?: Document | undefined;
  /** How many of its `Announcer`s are mounted. A boundary swaps one for another. */
  announcers?: number;
  /** Its `Announcer` must stay until then, or the ending would be taken for that of a view that has gone. */
  isEndingQueued?: () => boolean;
  /** What was announced, or went away, and has had no ending yet. */
  unfinished?: 'wait' | 'panel' | 'notice' | 'content' | undefined;
  /** When its present load, failure or retry began. Unset while it is settled. */
  unsettledSince?: number | undefined;
  /** A view further in whose loader does not show yet, as in a retry's content. */
  unseenLoad?: Speaker | undefined;
}

interface PageAnnouncer {
  region: LiveRegion;
  waits: PageWaits;
  /** The views whose failure stands, or whose retry runs. */
  troubled: Set<Speaker>;
}

const announcerOf = /* @__PURE__ */ perDocument((page): PageAnnouncer => {
  const region = new LiveRegion(page);
  return { region, waits: new PageWaits(region), troubled: new Set() };
});

/** Milliseconds within which views count as having begun together. */
const atOnce = 100;

/** Says what has changed. Returns what to run when it no longer holds. */
export function announceChange(
  speaker: Speaker,
  announcement: Announcement,
  { label, messages }: Wording,
): (() => void) | undefined {
  const { status, wait, problem, aside } = announcement;
  const since = (!problem && speaker.unsettledSince) || Date.now();
  speaker.unsettledSince = isSettled(announcement) ? undefined : since;
  if (announcement.replacesContent) speaker.unfinished ??= 'content';

  const { unfinished } = speaker;
  if (wait) speaker.unfinished = 'wait';
  else if (problem) speaker.unfinished = hasAnswer(announcement) ? 'notice' : 'panel';
  else if (hasAnswer(announcement)) speaker.unfinished = undefined;

  if (status === 'loading' && !wait) return noteUnseenLoad(speaker);
  if (!wait && !problem && !aside && !hasEnding(unfinished, announcement)) return undefined;

  const page = announcerOf(speaker.page ?? document);
  const translate = createTranslate(messages);
  const isPresent = () => !!speaker.announcers;
  const say = (message: string): Speech => ({ message, label, translate, isPresent });

  if (wait) return page.waits.join(speaker, say(translate(wait)), wait === 'loading.slow');

  if (problem || aside) {
    if (unfinished === 'wait') page.waits.fail();
    page.region.announce(speaker, { ...say(joinWords(problem, aside)), isLasting: true });
    if (problem) page.troubled.add(speaker);
    return () => {
      page.region.withdraw(speaker);
      page.troubled.delete(speaker);
    };
  }

  // The content has more to load, so the ending is left for that to say.
  if (speaker.unseenLoad && unfinished !== 'wait' && status === 'success') {
    speaker.unseenLoad.unfinished = unfinished;
    return undefined;
  }

  const viewCount = unfinished === 'wait' ? page.waits.end() : 1;
  const isEmpty = viewCount === 1 && status === 'empty';
  const ending = say(translate(isEmpty ? 'announce.empty' : 'announce.success'));
  if (viewCount > 1) ending.label = undefined;
  // With no label, "Loaded." would be taken for the view beside it that has failed.
  const misleads = !isEmpty && !ending.label && hasTroubleSince(since, page);
  if (viewCount === 0 || misleads) return undefined;

  const voice = unfinished === 'wait' ? page.waits : speaker;
  page.region.announce(voice, ending);
  speaker.isEndingQueued = () => page.region.isQueued(voice);
}

function hasEnding(unfinished: Speaker['unfinished'], announcement: Announcement): boolean {
  if (!unfinished || !hasAnswer(announcement) || announcement.isDismissed) return false;
  if (unfinished === 'notice') return !announcement.isIncomplete;
  // Content that came back before a loader showed was never missed.
  return unfinished !== 'content' || announcement.status === 'empty';
}

function noteUnseenLoad(speaker: Speaker): () => void {
  const around = outersOf(speaker);
  for (const outer of around) outer.unseenLoad = speaker;
  return () => {
    for (const outer of around) if (outer.unseenLoad === speaker) outer.unseenLoad = undefined;
  };
}

/** Whether another view has failed, or is still trying, since that time. */
function hasTroubleSince(since: number, { troubled }: PageAnnouncer): boolean {
  for (const other of troubled) if (other.unsettledSince! > since - atOnce) return true;
  return false;
}
