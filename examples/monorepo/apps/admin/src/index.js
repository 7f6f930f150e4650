import { describeTakings } from './takings';
import './index.css';

const orders = [[{ cents: 450, count: 2 }], [{ cents: 1200, count: 1 }]];

document.getElementById('root').textContent = describeTakings(orders);
