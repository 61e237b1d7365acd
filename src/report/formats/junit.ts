/** A suite for each file, and a failed test for each finding. */
import type { RunResult } from '#engine';
import { byFile, type Problem, problemsOf } from './problems.ts';
import { element, formatXml, type XmlElement } from './xml.ts';

export function formatJunit(result: RunResult): string {
  const problems = problemsOf(result);
  const suites = byFile(problems).map(([name, own]) =>
    element('testsuite', { name, ...countsOf(own) }, own.map(testCaseOf)),
  );
  if (suites.length === 0) {
    // Jenkins and others fail a build whose report holds no test.
    const passed = element('testcase', { name: 'no findings', classname: 'phplx' });
    suites.push(element('testsuite', { name: 'phplx', ...countsOf([]) }, [passed]));
  }
  return formatXml(element('testsuites', { name: 'phplx', ...countsOf(problems) }, suites));
}

function countsOf(problems: readonly Problem[]) {
  const failures = problems.filter(({ end }) => end).length;
  return { tests: Math.max(problems.length, 1), failures, errors: problems.length - failures };
}

function testCaseOf({ rule, file, line, column, message, details, end }: Problem): XmlElement {
  const place = `${file}:${line}:${column}`;
  const outcome = element(
    end ? 'failure' : 'error',
    { type: rule, message },
    `${place}: ${details}`,
  );
  return element('testcase', { name: `${rule} at ${place}`, classname: file }, [outcome]);
}
