import { describe, expect, it } from 'vitest';
import { elementsIn, parseXml, type XmlElement } from '../../src/formats/xml.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import type { Range } from '../../src/syntax/nodes.ts';
import { SourceText } from '../../src/syntax/source-text.ts';

const parse = (bytes: string) => parseXml(new SourceText('a.xml', bytes));

describe('parseXml', () => {
  it('gives byte ranges, and leaves comments out', () => {
    const bytes = toBytes(
      `\ufeff<?xml version="1.0"?>\r\n<é><!-- 😀 <d:m type="old"/> -->\r\n` +
        `<d:m dir='type="a>b"' type = "x&amp;y">ü<![CDATA[<]]></d:m><m/></é>`,
    );
    const written = (range?: Range) => bytes.slice(range?.start, range?.end);
    const [full, empty, ...others] = elementsIn(parse(bytes) as XmlElement, 'm');
    const type = full?.attributes.get('type');
    expect(others).toEqual([]);
    expect(type?.value).toBe('x&y');
    expect([type, type?.valueRange].map(written)).toEqual(['type = "x&amp;y"', 'x&amp;y']);
    expect(full?.text).toBe(toBytes('ü<'));
    expect(written(full?.contentRange)).toBe(toBytes('ü<![CDATA[<]]>'));
    expect([empty, empty?.contentRange].map(written)).toEqual(['<m/>', '']);
  });

  it('reads Latin-1', () => {
    const root = parse('<?xml version="1.0" encoding="ISO-8859-1"?><a b="\xe9"/>') as XmlElement;
    expect(root.attributes.get('b')).toMatchObject({ value: toBytes('é'), start: 46, end: 51 });
  });

  it.each([
    ['<a>\n<b>\n</a>', /^a\.xml is not valid XML on line 3 \(missing end tag for element b\)$/],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>', /entity isn't defined: &e;/],
    ['', /root element is missing/],
    ['<a>'.repeat(50_000), /nested too deeply/],
  ])('says why file %# is invalid', (bytes, problem) => {
    expect(parse(bytes)).toMatchObject({ problem: expect.stringMatching(problem) });
  });
});
