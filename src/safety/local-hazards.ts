/** The hazards that lie in the changed file or class itself. They are found while its tree is at hand. */

import type { Analysis } from '#analysis';
import type { Hazard, ObservableChange } from '#editing';
import { hazard } from '#editing';
import type { PhpFile } from '#syntax';
import { toBytes } from '#syntax';
import { findBuiltMemberName } from './code/built-member-names.ts';
import { isGenerated } from './files/generated.ts';
import { statesOwnLines } from './files/own-lines.ts';

export function hazardsWithin(
  analysis: Analysis,
  file: PhpFile,
  changes: readonly ObservableChange[],
): Hazard[] {
  return changes.flatMap((change) => hazardOf(analysis, file, change) ?? []);
}

function hazardOf(analysis: Analysis, file: PhpFile, change: ObservableChange): Hazard | undefined {
  const path = toBytes(file.path);
  switch (change.kind) {
    case 'bytes':
      return hazard(
        'generated-file',
        file.derived(isGenerated) && `${path} says that it is generated`,
        { file, node: file.root },
      );
    case 'lines':
      return hazard(
        'line-numbers',
        file.derived(statesOwnLines) && `${path} may spell out the numbers of its own lines`,
      );
    case 'member': {
      const use = findBuiltMemberName(analysis, change.className, change.of);
      return hazard(
        'member-lookup',
        use && `${change.className} builds the name of a member while it runs`,
        use,
      );
    }
    default:
      return undefined;
  }
}
