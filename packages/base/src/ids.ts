/** The chain ids that several presets share. */
export const IDS = {
  compileRule: 'compile',
  babelUse: 'babel',
  lintRule: 'lint',
  eslintUse: 'eslint',
  cleanPlugin: 'clean',
  copyPlugin: 'copy',
  bannerPlugin: 'banner',
  envPlugin: 'env',
  hotPlugin: 'hot',
  jsMinimizer: 'js',
} as const;
