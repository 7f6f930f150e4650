// A covering array: every two choices that can stand together do so in some row. No array is
// shorter, since each of the seven kinds must meet each of the four lint styles.
const ROWS = `
  react       typescript  jest   recommended  rspack
  react       javascript  mocha  airbnb       webpack
  react       javascript  karma  standard     rspack
  react       javascript  none   none         rspack
  preact      javascript  mocha  recommended  rspack
  preact      javascript  karma  airbnb       rspack
  preact      javascript  none   standard     rspack
  preact      typescript  jest   none         webpack
  vue         javascript  karma  recommended  rspack
  vue         javascript  none   airbnb       rspack
  vue         javascript  jest   standard     rspack
  vue         typescript  mocha  none         webpack
  web         javascript  none   recommended  webpack
  web         javascript  jest   airbnb       rspack
  web         javascript  mocha  standard     rspack
  web         typescript  karma  none         webpack
  node        javascript  jest   recommended  rspack
  node        javascript  mocha  airbnb       rspack
  node        typescript  none   standard     webpack
  node        javascript  mocha  none         rspack
  library     javascript  karma  recommended  rspack
  library     typescript  mocha  airbnb       rspack
  library     javascript  none   standard     rspack
  library     javascript  jest   none         webpack
  components  javascript  mocha  recommended  rspack
  components  javascript  none   airbnb       rspack
  components  javascript  jest   standard     rspack
  components  typescript  karma  none         webpack
`;

module.exports = ROWS.trim()
  .split('\n')
  .map((row) => {
    const [kind, language, test, lint, bundler] = row.trim().split(/ +/);
    return { kind, language, test, lint, bundler };
  });
