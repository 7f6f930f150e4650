module.exports = class PathPlugin {
  constructor(...args) {
    this.args = args;
  }

  apply() {}
};
