/** Extensions of source files, without dots. */
export const source: readonly string[] = ['mjs', 'jsx', 'js'];

/** Extensions of stylesheets, without dots. */
export const style: readonly string[] = ['css', 'less', 'sass', 'scss'];

/** Extensions of images, fonts, audio and video, without dots. */
export const media: readonly string[] = [
  ...['jpg', 'jpeg', 'png', 'gif', 'eot', 'otf', 'webp', 'svg', 'ttf', 'woff', 'woff2'],
  ...['mp4', 'webm', 'wav', 'mp3', 'm4a', 'aac', 'oga', 'avif', 'ico'],
];
