import { describeBasket } from './basket';
import styles from './index.module.css';

const root = document.getElementById('root');
root.className = styles.basket;
root.textContent = describeBasket([{ cents: 450, count: 2 }]);
