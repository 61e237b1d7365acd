import type { UsageProvider } from '../usage/provider.ts';
import { doctrine } from './doctrine.ts';
import { eloquent } from './eloquent.ts';
import { embeddedCode } from './embedded-code.ts';
import { enums } from './enums.ts';
import { apiTags, builtinOverrides, vendorOverrides } from './inheritance.ts';
import { blade, laravel } from './laravel.ts';
import { nette } from './nette.ts';
import { composerScripts, php, streamWrappers } from './php.ts';
import { reflection } from './reflection.ts';
import { symfony, symfonyAutowiring } from './symfony.ts';
import {
  behat,
  mockery,
  netteTester,
  pest,
  phpat,
  phpBench,
  phpStan,
  phpUnit,
} from './test-tools.ts';
import { twig } from './twig.ts';

export const BUILT_IN_PROVIDERS: readonly UsageProvider[] = [
  apiTags,
  php,
  builtinOverrides,
  reflection,
  enums,
  streamWrappers,
  composerScripts,
  embeddedCode,
  phpUnit,
  pest,
  mockery,
  phpBench,
  behat,
  phpStan,
  phpat,
  nette,
  netteTester,
  symfony,
  symfonyAutowiring,
  doctrine,
  twig,
  laravel,
  eloquent,
  blade,
  vendorOverrides,
];
