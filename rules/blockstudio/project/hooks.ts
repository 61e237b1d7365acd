/** Every hook starts with this. The lists below leave it out. */
export const HOOK_PREFIX = 'blockstudio/';

/** Any name may follow these: that of a setting, or of a folder of blocks. */
export const DYNAMIC_HOOK_PREFIXES = ['settings/', 'init/'];

/** The hooks of Blockstudio 7. */
export const HOOKS = `
  admin/enabled
  assets assets/disable assets/enable assets/process/css/content assets/process/js/content
  assets/process/scss/import_paths assets/process/scss/prelude
  block_tags/allow block_tags/builders block_tags/deny block_tags/render block_tags/renderers
  blocks/attributes blocks/attributes/populate blocks/attributes/render
  blocks/components/inner_blocks/frontend/wrap blocks/components/inner_blocks/render
  blocks/components/rich_text/render blocks/components/use_block_props/render
  blocks/conditions blocks/meta blocks/populate blocks/render
  buffer/output cron database
  db/after_create db/after_delete db/after_update db/before_create db/before_delete db/before_update
  error/exception error/logged fields fields/paths init init/before
  pages/create_post_data pages/paths pages/post_created pages/post_updated pages/synced
  pages/update_post_data
  parser/element_mapping parser/renderers path patterns/paths patterns/registered
  render render/footer render/head rpc rpc/after_call rpc/before_call tailwind/css
`
  .trim()
  .split(/\s+/);

/** Former names that still fire. They are accepted, but never suggested. */
export const OLDER_HOOKS = [
  'assets/process/scss/importPaths',
  'blocks/components/innerblocks/frontend/wrap',
  'blocks/components/innerblocks/render',
  'blocks/components/richtext/render',
  'blocks/components/useblockprops/render',
];
