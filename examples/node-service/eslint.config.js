import neutrino from '@neutrino-kit/core';

export default neutrino().eslint();
