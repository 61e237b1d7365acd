import type { UsageProvider } from '#graph';
import { doctrine } from './doctrine/usage.ts';
import { eloquent } from './laravel/eloquent.ts';
import { blade, laravel } from './laravel/usage.ts';
import { nette } from './nette/usage.ts';
import { embeddedCode } from './php/embedded-code.ts';
import { enums } from './php/enums.ts';
import { apiTags, builtinOverrides, vendorOverrides } from './php/inheritance.ts';
import { reflection } from './php/reflection.ts';
import { composerScripts, php, streamWrappers } from './php/usage.ts';
import { symfony, symfonyAutowiring } from './symfony/usage.ts';
import {
  behat,
  mockery,
  netteTester,
  pest,
  phpat,
  phpBench,
  phpStan,
  phpUnit,
} from './test-tools/usage.ts';
import { twig } from './twig/usage.ts';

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
