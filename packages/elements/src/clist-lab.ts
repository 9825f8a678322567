// The script for plain pages that have a lab. It holds the other elements too.
import './clist.js';
import './lab.js';
