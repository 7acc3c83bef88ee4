import { say } from './panel.js';

interface Answer {
  query?: {
    pages?: { revisions?: { revid: number; slots?: { main?: { content?: string; texthidden?: boolean } } }[] }[];
  };
}

/** The wikitext of a revision, or of one section of it. Rejects with a message for the reader. */
export async function revisionText(id: number, section?: string): Promise<string> {
  const query = {
    action: 'query',
    prop: 'revisions',
    revids: id,
    rvprop: 'ids|content',
    rvslots: 'main',
    formatversion: 2,
  };
  let answer: Answer;
  try {
    answer = await new mw.Api().get<Answer>(section ? { ...query, rvsection: section } : query);
  } catch (code) {
    throw new Error(say('apiError', { code: String(code) }), { cause: code });
  }
  const slot = answer.query?.pages?.[0]?.revisions?.[0]?.slots?.main;
  if (slot?.content === undefined)
    throw new Error(say(slot?.texthidden ? 'hiddenRevision' : 'missingRevision', { id }));
  return slot.content;
}
