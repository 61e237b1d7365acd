import type { Edit } from '#editing';
import type { ClassInfo } from '#symbols';

export interface DriverSetting {
  path: string;
  /** `detected`: Symfony looks at the classes, and takes the driver that they are written for. */
  driver: 'annotation' | 'attribute' | 'detected';
  covers(mapped: ClassInfo): boolean;
  /** Switches from the annotation driver to the attribute driver. Absent where phplx cannot. */
  edits?: Edit[] | undefined;
}
