BEGIN {
    limit = 2000000
    for (i = 0; i <= limit; i++) prime[i] = 1
    for (i = 2; i <= limit; i++)
        if (prime[i]) {
            count++
            for (j = i + i; j <= limit; j += i) prime[j] = 0
        }
    print count
}
