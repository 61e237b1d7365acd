import { createHash } from 'node:crypto';
import type { ComposerPackage } from '#project';
import { BUILD, CacheFile } from '#project';

/**
 * What a search of a whole `vendor/` found. It holds until Composer installs something else, and has a
 * cache file of its own, so that the hook, which rarely saves the main cache, does not search again.
 */
export class VendorResults {
  /** The cache's folder. Without it, results last for this run. */
  folder: string | undefined;
  private readonly byPackage = new Map<
    ComposerPackage,
    { file?: CacheFile; results: Record<string, unknown> }
  >();

  get<Result>(composer: ComposerPackage, name: string, work: () => Result): Result {
    const kept = this.byPackage.get(composer) ?? this.load(composer);
    this.byPackage.set(composer, kept);
    if (!Object.hasOwn(kept.results, name)) {
      kept.results[name] = work();
      kept.file?.write([Buffer.from(JSON.stringify(kept.results))]);
    }
    return kept.results[name] as Result;
  }

  private load({ installedList, manifest, vendorFolder, isInstalled }: ComposerPackage) {
    if (!this.folder || !installedList || !isInstalled) return { results: {} };
    const setup = JSON.stringify([vendorFolder, manifest.require, manifest['require-dev']]);
    const digest = createHash('sha1').update(setup).update(installedList, 'latin1').digest('hex');
    const file = new CacheFile(this.folder, `vendor-${BUILD}-${digest}`);
    return { file, results: JSON.parse(file.read()?.toString() ?? '{}') };
  }
}
