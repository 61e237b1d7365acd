/** Usage providers and excluders, which tell the dead-code pack what a framework uses. */
export type { MemberPattern } from '../graph/usage/pattern.ts';
export {
  type CallPattern,
  defineUsageProvider,
  type FileUsageContext,
  type MemberUse,
  type NamingPlaces,
  type ProjectUsageContext,
  type Usage,
  type UsageProvider,
} from '../graph/usage/provider.ts';
