import type { ReactNode } from 'react';
import logo from '../assets/logo.svg';
import styles from './Page.module.css';

export function Page({ children }: { children: ReactNode }) {
  return (
    <div className={styles.page}>
      <nav className={styles.menu}>
        <a className={styles.brand} href="/">
          <img src={logo} alt="" /> Moon Watch
        </a>
        <a href="/about.html">About</a>
      </nav>
      <main>{children}</main>
    </div>
  );
}
