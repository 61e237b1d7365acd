/** Which service a `\Drupal::` call asks for. */

import { callsMethod, foldCase, type Range, type StaticCall } from '#syntax';
import { argumentFor, type FileTypes, stringValueOf } from '#types';

export interface ServiceRequest {
  id: string;
  /** The code that `$this->service` replaces. */
  range: Range;
  /**
   * What to write after it: `\Drupal::config('a')` becomes `$this->configFactory`, `->get`,
   * `('a')`.
   */
  suffix: string;
}

/**
 * The shortcuts of `\Drupal`: the service that each one gives, and the method that it calls on it.
 */
const SHORTCUTS: Record<string, [id: string, method?: string]> = {
  accessManager: ['access_manager'],
  config: ['config.factory', 'get'],
  configFactory: ['config.factory'],
  csrfToken: ['csrf_token'],
  currentUser: ['current_user'],
  database: ['database'],
  destination: ['redirect.destination'],
  entityDefinitionUpdateManager: ['entity.definition_update_manager'],
  entityTypeManager: ['entity_type.manager'],
  flood: ['flood'],
  formBuilder: ['form_builder'],
  httpClient: ['http_client'],
  keyValue: ['keyvalue', 'get'],
  keyValueExpirable: ['keyvalue.expirable', 'get'],
  languageManager: ['language_manager'],
  linkGenerator: ['link_generator'],
  lock: ['lock'],
  logger: ['logger.factory', 'get'],
  menuTree: ['menu.link_tree'],
  messenger: ['messenger'],
  moduleHandler: ['module_handler'],
  pathValidator: ['path.validator'],
  queue: ['queue', 'get'],
  request: ['request_stack', 'getCurrentRequest'],
  requestStack: ['request_stack'],
  routeMatch: ['current_route_match'],
  state: ['state'],
  theme: ['theme.manager'],
  time: ['datetime.time'],
  token: ['token'],
  translation: ['string_translation'],
  transliteration: ['transliteration'],
  typedDataManager: ['typed_data_manager'],
  urlGenerator: ['url_generator'],
};

export function requestedServiceOf(call: StaticCall, types: FileTypes): ServiceRequest | undefined {
  if (call.arguments.isFirstClassCallable || call.name.kind !== 'identifier') return undefined;
  if (callsMethod(call, 'service')) {
    const value = argumentFor(call, 0, 'id')?.value;
    const isConstant = value?.kind === 'string' || value?.kind === 'classConstantFetch';
    const id = isConstant ? stringValueOf(types.guaranteed.of(value)) : undefined;
    return id === undefined ? undefined : { id, range: call, suffix: '' };
  }
  const called = foldCase(call.name.text);
  const [id, method] =
    Object.entries(SHORTCUTS).find(([name]) => foldCase(name) === called)?.[1] ?? [];
  if (!id || call.arguments.items.some(({ name }) => name)) return undefined;
  if (!method) return { id, range: call, suffix: '' };
  return { id, range: { start: call.start, end: call.name.end }, suffix: `->${method}` };
}
