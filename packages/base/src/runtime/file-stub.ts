// Stands in for an image, a font, a sound or a video.
module.exports = 'test-file-stub';
