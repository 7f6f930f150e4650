// A string literal is matched first, so that it is kept as it is.
const DIFFERENCES = /'(?:\\.|[^'\\\n])*'|;$|,(?=\n\s*[\]})])|(function \w+)\(|="([^"\n]*)"/gm;

/** Restyles a starter file as Standard has it. It knows only the forms that those files use. */
export const toStandard = (code: string, file: string): string =>
  code.replace(DIFFERENCES, (match, declaration?: string, attribute?: string) => {
    if (declaration) return `${declaration} (`;
    if (attribute !== undefined) return /\.[jt]sx$/.test(file) ? `='${attribute}'` : match;
    return match.startsWith("'") ? match : '';
  });
