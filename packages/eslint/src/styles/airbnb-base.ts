import type { LazyConfig } from '../describe/expand';
import { airbnbRules } from './airbnb-rules';

const airbnbBase: LazyConfig = (neutrino) => airbnbRules(neutrino, ({ base }) => base.recommended);

export default airbnbBase;
