import { defineRule } from '#analysis';
import { type Expression, keywordValue } from '#syntax';
import { argumentFor } from '#types';
import {
  attributedMethods,
  entriesOf,
  isDefinitionFile,
  isLiteral,
  returnedBy,
  textOf,
} from './definitions/returned.ts';
import { caseOf } from './project/classes.ts';

const SCHEDULES = ['Hourly', 'TwiceDaily', 'Daily', 'Weekly'];

export const invalidCron = defineRule({
  id: 'blockstudio/invalid-cron',
  summary: "A task in a block's `cron.php` lacks its schedule or its callback.",
  explanation:
    'A task that is an array of options needs both; one that is only a callable runs daily. A schedule is a string, since WordPress lets a site add its own, or a case of `Schedule`. The rule reads arrays and `#[Cron]` attributes.',
  knownAs: ['blockstudio.cronSchema.callback', 'blockstudio.cronSchema.schedule'],
  check({ file, sources, report }) {
    const checkSchedule = (task: string, schedule: Expression | undefined) => {
      if (schedule && isWrongSchedule(schedule))
        report(schedule, `The task "${task}" has the invalid schedule ${file.textOf(schedule)}.`);
    };
    return {
      program() {
        if (!isDefinitionFile(sources, file.path, 'cron.php')) return;
        for (const { name, at, value } of entriesOf(returnedBy(file))?.all ?? []) {
          const setup = entriesOf(value);
          checkSchedule(name, setup?.get('schedule'));
          if (!setup?.isComplete) continue;
          for (const key of ['schedule', 'callback'].filter((each) => !setup.get(each)))
            report(at, `The task "${name}" has no "${key}".`);
        }
        for (const { name, attribute } of attributedMethods(file, 'Attributes\\Cron'))
          checkSchedule(name, argumentFor(attribute, 1, 'schedule')?.value);
      },
    };
  },
});

function isWrongSchedule(schedule: Expression): boolean {
  const enumCase = caseOf(schedule, 'Cron\\Schedule');
  if (enumCase) return !SCHEDULES.includes(enumCase);
  return isLiteral(schedule) && !textOf(schedule) && keywordValue(schedule) !== null;
}
