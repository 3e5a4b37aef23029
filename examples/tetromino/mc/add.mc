; Adds the second byte to the first, and leaves it 0. A carry travels eight bits at most.

carry 0  carry 0  carry 0  carry 0
carry 0  carry 0  carry 0  carry 0
