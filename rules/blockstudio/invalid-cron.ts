import { defineRule } from '#analysis';
import { type Expression, keywordValue } from '#syntax';
import { argumentFor } from '#types';
import {
  attributedMethods,
  constantStringOf,
  entriesOf,
  isDefinitionFile,
  isLiteral,
  returnedValueOf,
} from './definitions/php-files.ts';
import { enumCaseOf } from './project/class-names.ts';

const SCHEDULES = ['Hourly', 'TwiceDaily', 'Daily', 'Weekly'];

export const invalidCron = defineRule({
  id: 'blockstudio/invalid-cron',
  summary: "A task in a block's `cron.php` lacks its schedule or its callback.",
  explanation: `A task that is written as an array of options needs both a \`schedule\` and a
    \`callback\`. A task that is only a callable runs daily. A schedule is a case of \`Schedule\`,
    or any string, since WordPress lets a site add its own. The rule reads arrays and \`#[Cron]\`
    attributes.`,
  knownAs: ['blockstudio.cronSchema.callback', 'blockstudio.cronSchema.schedule'],
  check({ file, sources, report }) {
    const checkSchedule = (task: string, schedule: Expression | undefined) => {
      if (schedule && isWrongSchedule(schedule))
        report(schedule, `The task "${task}" has the invalid schedule ${file.textOf(schedule)}.`);
    };
    return {
      program() {
        if (!isDefinitionFile(sources, file.path, 'cron.php')) return;
        for (const { name, at, value } of entriesOf(returnedValueOf(file))?.all ?? []) {
          const config = entriesOf(value);
          checkSchedule(name, config?.get('schedule'));
          if (!config?.isComplete) continue;
          for (const key of ['schedule', 'callback'].filter((each) => !config.get(each)))
            report(at, `The task "${name}" has no "${key}".`);
        }
        for (const { name, attribute } of attributedMethods(file, 'Attributes\\Cron'))
          checkSchedule(name, argumentFor(attribute, 1, 'schedule')?.value);
      },
    };
  },
});

function isWrongSchedule(schedule: Expression): boolean {
  const enumCase = enumCaseOf(schedule, 'Cron\\Schedule');
  if (enumCase) return !SCHEDULES.includes(enumCase);
  return isLiteral(schedule) && !constantStringOf(schedule) && keywordValue(schedule) !== null;
}
