/** The answer to a question about code. "unknown" leads to no finding and no fix. */
export type Answer = 'yes' | 'no' | 'unknown';

export function answerOf(isSo: boolean | undefined): Answer {
  if (isSo === undefined) return 'unknown';
  return isSo ? 'yes' : 'no';
}

export function anyOf(answers: readonly Answer[]): Answer {
  if (answers.includes('yes')) return 'yes';
  return answers.includes('unknown') ? 'unknown' : 'no';
}

export function allOf(answers: readonly Answer[]): Answer {
  if (answers.includes('no')) return 'no';
  return answers.includes('unknown') ? 'unknown' : 'yes';
}
